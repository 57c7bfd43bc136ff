/** Lower bounds from Lagrangian duals, which rise step by step. */
package flowshop.search.dual;
