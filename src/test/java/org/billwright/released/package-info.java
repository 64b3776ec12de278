/** Holds today's code to what the release wrote and promised. src/test/resources/released/README.md describes the fixtures. */
package org.billwright.released;
