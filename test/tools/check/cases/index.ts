// The cases that need only the root's packages.
import "./borders.js";
import "./mistakes.js";
import "./recommended.js";
import "./streams.js";
import "./strict.js";
