/**
 * The source of a pattern for one JSON string. A regular expression keeps a backtracking entry for each turn of a
 * group, so plain characters go in runs and the escapes are counted: a string of megabytes would exhaust the stack.
 */
export const JSON_STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*){0,100000}"/.source;
