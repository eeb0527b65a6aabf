/** Tests of what an operator relies on: the launcher, monitoring, secured brokers, and restoring a backup. */
package edu.sectioning.operations;
