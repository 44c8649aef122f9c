package org.virotrace.model.file.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.virotrace.model.file.ModelFault;
import org.virotrace.model.file.syntax.Token.Type;

/** Reads the tokens of one statement, and parses the expressions among them. */
public final class Cursor {
  /** Brackets, signs and powers may lie this deep within each other. */
  public static final int DEEPEST = 100;

  static final String FIRST = "first";

  private static final Set<String> NOT_SMOOTH =
      Set.of("abs", "min", "max", "if", "sign", "step", "floor", "ceil", "piecewise");

  private final List<Token> tokens;
  private int at;
  private int depth;
  private List<Formula.Step> steps = new ArrayList<>();

  Cursor(List<Token> tokens) {
    this.tokens = tokens;
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(at + ahead, tokens.size() - 1));
  }

  Token next() {
    Token token = peek();
    at++;
    return token;
  }

  boolean take(String word) {
    boolean found = peek().is(word);
    at += found ? 1 : 0;
    return found;
  }

  /** Takes the word, or fails with an example of the whole statement. */
  void expect(String word, String example) {
    if (!take(word)) {
      throw missing("'" + word + "'", example);
    }
  }

  Token expect(Type type, String what, String example) {
    if (peek().type() != type) {
      throw missing(what, example);
    }
    return next();
  }

  ModelFault missing(String what, String example) {
    return peek()
        .fault(what + " should stand here, not " + peek().shown() + "; write it as in: " + example);
  }

  Formula formula() {
    Formula formula = inBrackets();
    if (peek().is(")")) {
      throw peek().fault("this ) closes nothing; remove it, or add the ( before it");
    }
    return formula;
  }

  /** An expression that a bracket of the statement's own may close. */
  Formula inBrackets() {
    Token start = peek();
    steps = new ArrayList<>();
    sum();
    return new Formula(start, steps);
  }

  private void sum() {
    product();
    while (peek().is("+") || peek().is("-")) {
      Token sign = next();
      product();
      steps.add(new Formula.Apply(sign, sign.is("+") ? Op.ADD : Op.SUBTRACT));
    }
  }

  private void product() {
    factor();
    while (peek().is("*") || peek().is("/")) {
      Token sign = next();
      factor();
      steps.add(new Formula.Apply(sign, sign.is("*") ? Op.MULTIPLY : Op.DIVIDE));
    }
  }

  /** As in mathematics, -x^2 is -(x^2), and a^b^c is a^(b^c). */
  private void factor() {
    Token first = peek();
    if (take("-")) {
      nested(first, this::factor);
      steps.add(new Formula.Apply(first, Op.NEGATE));
    } else if (take("+")) {
      nested(first, this::factor);
    } else {
      atom();
      Token power = peek();
      if (take("^")) {
        nested(power, this::factor);
        steps.add(new Formula.Apply(power, Op.POWER));
      }
    }
  }

  private void atom() {
    Token token = next();
    if (token.type() == Type.NUMBER) {
      steps.add(new Formula.Literal(token, Double.parseDouble(token.text())));
    } else if (token.is("(")) {
      bracketed(token);
    } else if (token.type() != Type.NAME) {
      throw token.fault(
          "a number, a name or ( should stand here, not "
              + token.shown()
              + (token.type() == Type.BRACKETS
                  ? "; group terms with round brackets"
                  : "; complete the expression"));
    } else if (token.is(FIRST) && take("(")) {
      steps.add(new Formula.First(expect(Type.NAME, "an observable", "first(V)")));
      expect(")", "first(V)");
    } else if (peek().is("(")) {
      Op function = Op.FUNCTIONS.get(token.text());
      if (function == null) {
        throw token.fault(token.shown() + " is no function; " + insteadOf(token.text()));
      }
      bracketed(next());
      steps.add(new Formula.Apply(token, function));
    } else {
      steps.add(new Formula.Name(token));
    }
  }

  /** Advice on a call of this name. To put * into E(t) would give a valid, but wrong, model. */
  private String insteadOf(String name) {
    if (peek(1).is("t") && peek(2).is(")") && !NOT_SMOOTH.contains(name)) {
      return "a state or the control is written without (t), and the functions are " + functions();
    } else if (NOT_SMOOTH.contains(name)) {
      return "a fit needs smooth equations, so write a switch as in: (1 + tanh(4*(t - 5)))/2";
    }
    return "pow".equals(name)
        ? "write a power as in: V^2"
        : "put * before the bracket, or use one of " + functions();
  }

  private static String functions() {
    return String.join(", ", Op.FUNCTIONS.keySet());
  }

  private void bracketed(Token open) {
    nested(open, this::sum);
    Token next = peek();
    if (!take(")")) {
      boolean operand =
          next.type() == Type.NAME || next.type() == Type.NUMBER || next.is("(") || next.is(",");
      throw operand ? stray(next) : open.fault("this ( is never closed; add the missing )");
    }
  }

  /** For a token that follows a whole expression. */
  static ModelFault stray(Token token) {
    if (token.is(",")) {
      return token.fault(
          "a comma cannot stand here; write numbers with a decimal point and no separators");
    }
    return token.fault(
        token.is("=")
            ? "a statement has one '=' only; put each statement on a line of its own"
            : "an operator is missing before "
                + token.shown()
                + "; write * for a product, and a unit in square brackets");
  }

  private void nested(Token token, Runnable inner) {
    if (++depth > DEEPEST) {
      throw token.fault(
          "the expression is nested deeper than the limit of "
              + DEEPEST
              + "; name its parts with let");
    }
    inner.run();
    depth--;
  }
}
