/** Iterative beam search. */
package flowshop.search.beam;
