/** The nodes of a beam search, and how their children are scored and thinned out. */
package flowshop.kernel.beam;
