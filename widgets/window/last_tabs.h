#pragma once

#include "window/workspace.h"

namespace oddsmith {

// The files and examples that were open when the studio was last closed.

void rememberTabs(const Workspace& workspace);

/// It passes over files that have gone since, and examples of which a draft is open already.
void reopenTabs(Workspace& workspace);

/// Calls rememberTabs() soon after each change, for the sake of a studio that is killed.
void keepTabsRemembered(Workspace& workspace);

} // namespace oddsmith
