/** The searches on the machines' own orders, for lines with stages. Their workers hold flat plans in place of orders. */
package flowshop.search.stages;
