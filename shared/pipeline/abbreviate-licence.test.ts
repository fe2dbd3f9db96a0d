import { expect, test } from "vitest";
import { clean } from "../testing/pipeline";

const APACHE = 'Licensed under the Apache License, Version 2.0 (the "License");';

function header(terms: string, copyright = ["Copyright (C) 2020 A"]) {
  const body = ["#%L", "Name", "%%", ...copyright, "%%", ...terms.split("\n"), "#L%"];
  return ["/*-", ...body.map((line) => ` * ${line}`), " */"];
}

const gnu = (name: string, version: string) =>
  `This program is free software: you can redistribute it and/or modify\nit under the terms of the GNU ${name} as\npublished by the Free Software Foundation, either version ${version} of the\nLicense, or (at your option) any later version.`;

test.for([
  ["MIT License", "Permission is hereby granted, free of charge, to any person obtaining a copy"],
  ["BSD 2-Clause License", "Redistribution and use in source and binary forms, with or without"],
  [
    "BSD 3-Clause License",
    "Redistribution and use in source and binary forms\n3. Neither the name of A",
  ],
  ["GNU General Public License, version 3 or later", gnu("General Public License", "3")],
  [
    "GNU Lesser General Public License, version 2.1 or later",
    gnu("Lesser General Public License", "2.1"),
  ],
  [
    "GNU Affero General Public License, version 3 or later",
    gnu("Affero General Public License", "3"),
  ],
  [
    "Eclipse Public License 2.0",
    "This program and the accompanying materials are made\navailable under the terms of the Eclipse Public License 2.0",
  ],
] as const)("%s is known", ([name, terms]) => {
  expect(clean(header(terms)).lines[1]).toBe(`//Licensed under the ${name}`);
});

test("every copyright line stays, the name links to the terms, and blank lines after go", () => {
  const copyright = ["Copyright (C) 2020 A", "Copyright (C) 2021 B"];
  expect(clean([...header(APACHE, copyright), "", "", "class A {}"])).toMatchObject({
    lines: [
      ...copyright.map((line) => `//${line}`),
      "//Licensed under the Apache License, Version 2.0",
      "class A {}",
    ],
    sourceLines: [5, 6, 8, 13],
    licence: { shownLine: 3, url: "https://www.apache.org/licenses/LICENSE-2.0" },
  });
});

test("markup gets comments of its own kind", () => {
  const lines = [
    "<!--",
    ...header(APACHE)
      .slice(1, -1)
      .map((line) => line.slice(3)),
    "-->",
  ];
  expect(clean(lines, "a.html").lines[0]).toBe("<!-- Copyright (C) 2020 A -->");
});

test.for([
  ["without the delimiters", ["/*", ` * ${APACHE}`, " */"]],
  ["that does not open the file", ["class A {}", ...header(APACHE)]],
  ["with more after its end mark", header(APACHE).toSpliced(-1, 0, " * Portions by B")],
  ["with code on its last line", header(APACHE).with(-1, " */ class A {}")],
] as const)("a header %s stays as written", ([, lines]) => {
  expect(clean([...lines])).toMatchObject({ lines, licence: null });
});
