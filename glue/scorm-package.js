// A round as a SCORM 1.2 zip: the single file, and a manifest that names it.
import { strToU8, zipSync } from "fflate";

const PAGE = "index.html";

/** @param {string} name of letters, digits and hyphens */
const manifest = (name) => `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="rational-trees-${name}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>Rational Trees</title>
      <item identifier="round" identifierref="page"><title>Rational Trees</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="${PAGE}"><file href="${PAGE}"/></resource>
  </resources>
</manifest>
`;

/**
 * @param {string} page
 * @param {string} name
 */
export function scormPackage(page, name) {
  const bytes = zipSync({ "imsmanifest.xml": strToU8(manifest(name)), [PAGE]: strToU8(page) });
  return new Blob([/** @type {BlobPart} */ (bytes)], { type: "application/zip" });
}
