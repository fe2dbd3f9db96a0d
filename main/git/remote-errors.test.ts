import { expect, test } from "vitest";
import { GitFailure } from "./git-errors";
import { explainRemoteFailure } from "./remote-errors";

const URL = "https://host.test/acme/shop";
const ACCESS = `fatal: unable to access '${URL}/':`;

// What loopback cannot bring about, in git's words.
test.each([
  [`${ACCESS} Could not resolve host: host.test`, "no-network"],
  [`${ACCESS} CONNECT tunnel failed, response 403`, "no-network"],
  [`${ACCESS} SSL certificate problem: self-signed certificate`, "bad-certificate"],
  [`${ACCESS} server certificate verification failed. CAfile: none`, "bad-certificate"],
  [`${ACCESS} The requested URL returned error: 403`, "no-access"],
  [`${ACCESS} The requested URL returned error: 503`, "git-failed"],
  [
    "fatal: write error: No space left on device\nfatal: fetch-pack: invalid index-pack output",
    "disk-full",
  ],
  ["fatal: sha1 file 'tmp_idx' write error. Out of diskspace", "disk-full"],
  ["remote: fatal: No space left on device\nfatal: protocol error: bad pack header", "git-failed"],
])("%j is %s", (stderr, code) => {
  expect(explainRemoteFailure(new GitFailure(stderr), URL)).toMatchObject({ code });
});

test("an unknown failure keeps git's reason, without credentials or escapes", () => {
  const failure = new GitFailure(
    "fatal: odd \x1b[2Jreply from https://me:s3cret@host.test/a?t=s3cret",
  );
  expect(explainRemoteFailure(failure, URL)).toMatchObject({
    message: expect.stringContaining(": odd  [2Jreply from https://host.test/a. Try again"),
  });
});
