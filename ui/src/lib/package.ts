/** The address of the set, if the page is part of a SCORM package. */
export const packagedSet = document.querySelector<HTMLMetaElement>("meta[name=ndp-package]")?.content;

/** A learning platform's storage is shared by all its users, so in a package nothing is kept in the browser. */
export const isInPackage = packagedSet !== undefined;
