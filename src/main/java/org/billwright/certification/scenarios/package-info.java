/** Says which scenarios a utility and a supplier owe each other, and which frames each then has. */
@NullMarked
package org.billwright.certification.scenarios;

import org.jspecify.annotations.NullMarked;
