/** Lines with several machines in a stage: dispatching an order, timing the machines' own orders, and bounding them. */
package flowshop.kernel.stages;
