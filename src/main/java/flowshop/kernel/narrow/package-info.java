/** The kernels in 16-bit lanes, and the source of those in 32-bit lanes. */
package flowshop.kernel.narrow;
