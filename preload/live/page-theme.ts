import { tickDarkTheme } from "./demo-frame";

let scheme: "light" | "dark" = "light";

function apply(): void {
  const root = document.documentElement;
  const words = root.getAttribute("theme")?.split(/\s+/) ?? [];
  const theme = [...words.filter((word) => !/^(|light|dark|light-dark)$/.test(word)), scheme];
  if (words.join(" ") !== theme.join(" ")) root.setAttribute("theme", theme.join(" "));
  if (root.style.colorScheme !== scheme) root.style.colorScheme = scheme;
}

/** CommonsDemo sets its own theme again at each navigation. */
const keeper = new MutationObserver(() => {
  // In a frame of its own, so that a page that insists on its theme cannot cause an endless loop.
  requestAnimationFrame(apply);
});

export function setDark(dark: boolean): void {
  scheme = dark ? "dark" : "light";
  apply();
  keeper.observe(document.documentElement, { attributeFilter: ["theme", "style"] });
  tickDarkTheme(dark);
}
