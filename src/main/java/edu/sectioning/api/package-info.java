/** The HTTP routes under {@code /api/v1}. They translate and delegate to terms; no rule lives here. */
@OpenAPIDefinition(
        info = @Info(title = "Student sectioning", version = "1"),
        components = @Components(schemas = @Schema(name = "Problem", implementation = Problem.class)))
@NullMarked
package edu.sectioning.api;

import org.eclipse.microprofile.openapi.annotations.Components;
import org.eclipse.microprofile.openapi.annotations.OpenAPIDefinition;
import org.eclipse.microprofile.openapi.annotations.info.Info;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.NullMarked;
