/** First orders, built without a search. */
package flowshop.search.construct;
