package org.onecenter.jobs.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.security.JaasContext;

/**
 * Checks the user's Kafka properties before a client fails on one deep inside the job. Kafka's own complaints quote the
 * value, which may be a secret, so they are not passed on as they are.
 */
@SuppressWarnings("UnusedException")
final class ClientProperties {
    private static final List<ConfigDef> CLIENTS = List.of(ConsumerConfig.configDef(), ProducerConfig.configDef());

    private ClientProperties() {}

    static void check(Properties properties) {
        for (String name : properties.stringPropertyNames()) {
            String value = properties.getProperty(name);
            if (value.strip().startsWith("${")) {
                continue; // One of Kafka's config providers fills it in.
            }
            CLIENTS.forEach(client -> checkValue(client, name, value));
            if (name.equals(SaslConfigs.SASL_JAAS_CONFIG)) {
                checkLogin(value);
            }
        }
    }

    private static void checkValue(ConfigDef client, String name, String value) {
        ConfigDef.ConfigKey key = client.configKeys().get(name);
        // A class need only be there where the client runs.
        if (key == null || key.type == ConfigDef.Type.CLASS) {
            return;
        }
        try {
            Object parsed = ConfigDef.parseType(name, value, key.type);
            if (key.validator != null) {
                key.validator.ensureValid(name, parsed);
            }
        } catch (ConfigException e) {
            String type = key.type.name().toLowerCase(Locale.ROOT);
            throw new IllegalArgumentException(
                    "the Kafka property " + name + " has a value that Kafka refuses; it takes " + type
                            + (key.validator == null ? "" : " " + key.validator));
        }
    }

    private static void checkLogin(String login) {
        try {
            JaasContext.loadClientContext(Map.of(SaslConfigs.SASL_JAAS_CONFIG, new Password(login)));
        } catch (IllegalArgumentException | KafkaException e) {
            throw new IllegalArgumentException("sasl.jaas.config is malformed, or names a module that Kafka forbids;"
                    + " its form is: MODULE required key=\"value\" ...;");
        }
    }
}
