/** Crashes, outages and races on the real stack: nothing is lost, and no seat is given twice. */
package edu.sectioning.faults;
