/** Dates and working hours as people type and export them. {@link flowshop.io.read.date.Dates} is the way in. */
package flowshop.io.read.date;
