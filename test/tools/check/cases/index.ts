// The cases that need only the root's packages.
import "./borders.js";
import "./assertions.js";
import "./erased.js";
import "./misread.js";
import "./mistakes.js";
import "./options.js";
import "./recommended.js";
import "./streams.js";
import "./strict.js";
import "./unread.js";
