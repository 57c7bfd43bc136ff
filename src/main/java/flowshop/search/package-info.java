/** Finds good orders. {@link flowshop.search.Solver} is the way in; the packages below hold one method each. */
package flowshop.search;
