/** The HTML elements that a preview may hold. None of them loads, embeds or runs anything. */
export const HTML_TAGS: ReadonlySet<string> = new Set(
  `a abbr article aside b blockquote br button caption code dd details div dl dt em fieldset figcaption
  figure footer h1 h2 h3 h4 h5 h6 header hr i img input kbd label legend li main mark nav ol option p
  pre progress s section select small span strong sub summary sup table tbody td textarea tfoot th
  thead time tr u ul`.split(/\s+/),
);

/** `url(…)` in a style sheet or a style; the address is in the first group that matched. */
export const CSS_URL = /url\(\s*(?:"([^"\n]{0,500})"|'([^'\n]{0,500})'|([^\s"'()]{1,500}))\s*\)/gi;
