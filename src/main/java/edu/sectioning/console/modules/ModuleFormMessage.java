package edu.sectioning.console.modules;

import edu.sectioning.domain.input.MessageCode;

/** Why a module's form cannot do what it offers. */
enum ModuleFormMessage implements MessageCode {
    NEVER_MEETS
}
