/** Black-box tests of the acceptance checks: files go in, and only verdicts and replies are looked at. */
package org.billwright.acceptance;
