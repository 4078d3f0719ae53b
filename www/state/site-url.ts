const script = document.currentScript;
const own = (script instanceof HTMLScriptElement && script.src) || location.href;

/** The folder that the site is served from: that of `lr-lab.js` in a host page, else that of the page. */
export const siteUrl: string = own.replace(/[^/?#]*([?#].*)?$/s, "");
