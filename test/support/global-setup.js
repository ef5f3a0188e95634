import { findOrInstallBrowser } from './browser.js';

/** Once, before the test files start side by side and would each try to install one. */
export default function setup() {
  findOrInstallBrowser();
}
