// The entry of a script that a frame is sent at its first accessibility check.
import "./scripts/lock-down";
import axe from "axe-core";

Object.assign(window, { previewAxe: axe });
