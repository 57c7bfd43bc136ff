/** The kernels in 32-bit lanes. All but {@link flowshop.kernel.wide.Lanes} are copied from narrow by the build. */
package flowshop.kernel.wide;
