// What names tell about the way from plain data to instances.

/** The static method that takes outside data whole. */
export const WHOLE_REVIVER = /^(?:parse|fromJS(?:ON)?|fromJson)$/;
/** A factory that is named for reading its input, whose keys then need not be the fields' names. */
export const READING_FACTORY = /^(?:from|parse)/;
/** The method by which a response, from whichever library, parses its body. */
export const BODY_PARSER = "json";
