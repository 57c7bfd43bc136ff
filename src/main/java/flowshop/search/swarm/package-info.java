/** The particle swarm hybrid of Zhang and Wu (2014). Section numbers in this package are their paper's. */
package flowshop.search.swarm;
