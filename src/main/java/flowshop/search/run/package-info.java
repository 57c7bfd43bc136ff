/** What all searches share: the budget, the threads and the best order so far. */
package flowshop.search.run;
