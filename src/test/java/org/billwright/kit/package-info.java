/**
 * Fictitious transactions as plain text. Nothing here uses the product's reader or writer, so a test built on it is a
 * second opinion.
 *
 * <pre>{@code
 * Customer customer = Customer.newYork();
 * Document invoice = Invoices.original(customer, Cycle.JANUARY).with("TDS", "TDS*10401");
 * Path file = EdiFile.of(invoice).writeTo(folder.resolve("a-cent-off.x12"));
 * }</pre>
 */
package org.billwright.kit;
