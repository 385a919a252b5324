package puck.parsing;

import java.util.List;
import puck.diagnostic.Message;

/**
 * A known mistake: words, in any letter case, that stand where a token of another type belongs.
 *
 * @param message takes the words as written, and the name of that token
 */
public record Substitution(List<String> words, int type, Message message) {}
