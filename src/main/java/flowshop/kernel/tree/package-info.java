/** The nodes of an exact search, and their bounds. */
package flowshop.kernel.tree;
