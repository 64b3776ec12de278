/** Says which scenarios a utility and a supplier owe each other, and which frames each then has. */
@org.jspecify.annotations.NullMarked
package org.billwright.certification.scenarios;
