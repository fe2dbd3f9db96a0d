export interface Licence {
  name: string;
  url: string;
  /** Matches the header's terms, with white space folded. */
  terms: RegExp;
}

function gnu(kind: string, version: string, page: string): Licence {
  return {
    name: `GNU ${kind}General Public License, version ${version} or later`,
    url: `https://www.gnu.org/licenses/${page}.html`,
    terms: new RegExp(
      `^This program is free software.{0,80}GNU ${kind}General Public License as published by the Free Software Foundation. either version ${version} of`,
    ),
  };
}

/** The common licences that license-maven-plugin ships. The first match wins. */
export const LICENCES: readonly Licence[] = [
  {
    name: "Apache License, Version 2.0",
    url: "https://www.apache.org/licenses/LICENSE-2.0",
    terms: /^Licensed under the Apache License, Version 2\.0/,
  },
  {
    name: "MIT License",
    url: "https://opensource.org/license/mit",
    terms: /^Permission is hereby granted, free of charge, to any person obtaining a copy/,
  },
  {
    name: "BSD 3-Clause License",
    url: "https://opensource.org/license/bsd-3-clause",
    terms: /^Redistribution and use in source and binary forms(?!.*advertising).*Neither the name/,
  },
  {
    name: "BSD 2-Clause License",
    url: "https://opensource.org/license/bsd-2-clause",
    terms: /^Redistribution and use in source and binary forms(?!.*advertising)/,
  },
  gnu("", "3", "gpl-3.0"),
  gnu("", "2", "old-licenses/gpl-2.0"),
  gnu("Lesser ", "3", "lgpl-3.0"),
  gnu("Lesser ", "2.1", "old-licenses/lgpl-2.1"),
  gnu("Affero ", "3", "agpl-3.0"),
  {
    name: "Eclipse Public License 1.0",
    url: "https://www.eclipse.org/legal/epl-v10.html",
    terms: /^.{0,120}under the terms of the Eclipse Public License v?1\.0/,
  },
  {
    name: "Eclipse Public License 2.0",
    url: "https://www.eclipse.org/legal/epl-2.0/",
    terms:
      /^(?!.*Secondary Licenses).{0,120}under the terms of the Eclipse Public License v?\.? ?2\.0/,
  },
  {
    name: "Mozilla Public License 2.0",
    url: "https://www.mozilla.org/MPL/2.0/",
    terms: /^This Source Code Form is subject to the terms of the Mozilla Public License, v\. 2\.0/,
  },
];
