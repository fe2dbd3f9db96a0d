// WebRTC is the one way to the network that no content security policy closes. This runs before
// anything else, also in a frame that a script nests, as that can start no other script.
for (const name of Object.getOwnPropertyNames(window)) {
  if (/^(webkit)?RTC/.test(name)) Reflect.deleteProperty(window, name);
}
