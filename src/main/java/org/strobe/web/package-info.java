/**
 * Internal. The playground: a server on the loopback interface, and the JSON routes behind its
 * page. The page itself is among this package's resources. See docs/playground.md.
 */
@NullMarked
package org.strobe.web;

import org.jspecify.annotations.NullMarked;
