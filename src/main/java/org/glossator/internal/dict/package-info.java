/** The DICT protocol: {@link DictServer} accepts connections, and each is a {@link Conversation}. */
package org.glossator.internal.dict;
