/** The running system that all integration tests share: PostgreSQL, Kafka, an OIDC issuer and the packaged service. */
package edu.sectioning.stack;
