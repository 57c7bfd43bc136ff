/**
 * What the program asks of the operating system and Java does not offer in a native image: quotas, terminals, signals,
 * a memory cap and safe file output. It works on the JVM too, for the tests.
 *
 * <p>Static initialisers run when the image is built, so none of them may call into this package.
 */
package flowshop.platform;
