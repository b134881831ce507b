#!/usr/bin/env node
// Package managers link a command at install time, which in a checkout comes before the build.
await import("../dist/command/main.js");
