// Chromium keeps compiled code for what a worker imports as it runs, and for no other script of it.
import(new URL("player.js", import.meta.url).href).catch(reportError);
