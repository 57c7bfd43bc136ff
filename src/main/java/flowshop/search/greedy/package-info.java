/** Iterated greedy. */
package flowshop.search.greedy;
