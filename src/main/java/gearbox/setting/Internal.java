package gearbox.setting;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks what is public only so that another package of gearbox can use it. It is not API, and may change. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
public @interface Internal {}
