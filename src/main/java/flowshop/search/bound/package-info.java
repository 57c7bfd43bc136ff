/** Lower bounds and proofs. */
package flowshop.search.bound;
