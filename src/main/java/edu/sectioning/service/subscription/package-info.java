/** Makes and ends the secret links to calendars. They change no seat, so they take no term's lock. */
@NullMarked
package edu.sectioning.service.subscription;

import org.jspecify.annotations.NullMarked;
