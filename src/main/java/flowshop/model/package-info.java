/** The problem: an instance in the user's exact numbers, its image in ints, and the plain recurrence. */
package flowshop.model;
