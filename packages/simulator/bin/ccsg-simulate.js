#!/usr/bin/env node
// Exists before the first build, so that an install of the workspace can link it.
import "../dist/bin.mjs";
