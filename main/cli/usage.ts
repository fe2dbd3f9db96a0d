export const USAGE = `Read a Vaadin add-on's demos beside their cleaned, highlighted source.

Usage:
  demo-browser [open] [REPO] [--ref R] [--offline] [--scripts] [--test-runtime]
      Open the app.
  demo-browser list REPO [--ref R] [--var k=v]... [--offline] [--preview] [--scripts] [--json]
      Print the demos and their sources.
  demo-browser show FILE [--var k=v]... [--language L] [--json]
      Print one file's cleaned text.
  demo-browser api REPO [--ref R] [--offline] [--json]
      Print the add-on's components and their members.
  demo-browser check REPO [--ref R] [--var k=v]... [--offline] [--no-run] [--scripts] [--strict] [--format text|json|github]
      Run each demo, use its controls, and print the problems. Exits 1 on errors, and with --strict on warnings too.
  demo-browser diff REPO --base R [--merge-base] [--ref R] [--var k=v]... [--offline] [--json] [--format text|json|markdown]
      Print the demos that differ. With no --ref, a folder's working tree is compared.
  demo-browser export REPO... [--ref R] [--base R [--merge-base]] [--offline] [--scripts] [--strict] [--no-run] [--demo NAME]... [--include PATH]... [--allow-host HOST]... -o FILE.html
      Write one self-contained page. With --strict, any error of check fails it.
      With --base, the page shows the comparison and takes notes.
  demo-browser capture REPO [--ref R] [--base R [--merge-base]] [--demo NAME]... [--theme light|dark] [--width N] [--scripts] [--allow-host HOST]... [--offline] [--strict] [--format text|json|github] -o FOLDER
      Write a picture of each demo, or with --base of both sides and their difference.
      It needs Electron and a display.

REPO is a folder, a git URL or owner/name.

Options:
  --ref R        The branch, tag or commit to read
  --base R       The branch, tag or commit to compare with
  --merge-base   Compare with the commit where the two parted, as a pull request does
  --var k=v      A variable for conditions, such as vaadin=24
  --encoding E   The files' encoding, in place of the one that the build declares
  --offline      Use stored copies only
  --preview      Add each demo's component tree
  --no-run       Check the demos without running them
  --demo NAME    The demo to take, by its class's name
  --scripts      Let the add-on's own browser code run, and download its npm packages and Maven libraries
  --repository U Allow the Maven repository at this URL, which the build names
  --library G:A=REPO  Take this dependency from a repository, in place of its published jars
  --allow-host H Let previews load pictures, fonts and data from this host
  --include P    Put a file, package or library into the export that would be left out
  --no-notes     With --base, leave your notes out of the page
  --test-runtime Allow an old third-party Electron where the official one is out of reach
  -h, --help     Print this help
  -v, --version  Print the version

Exit status: 0 success, 1 failure, 2 wrong usage.
DEMO_BROWSER_HOME sets where settings and clones are stored.
`;
